package basil.runtime.lib.graphics;

import basil.runtime.host.ExitSignal;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import javax.swing.JFrame;
import javax.swing.JPanel;

/** The keys and the mouse of a window. Keys get the codes that they have in a terminal. */
final class WindowInput extends MouseAdapter {
    private static final List<Integer> MOVEMENT_KEYS = List.of(
            KeyEvent.VK_UP,
            KeyEvent.VK_DOWN,
            KeyEvent.VK_LEFT,
            KeyEvent.VK_RIGHT,
            KeyEvent.VK_HOME,
            KeyEvent.VK_END,
            KeyEvent.VK_PAGE_UP,
            KeyEvent.VK_PAGE_DOWN,
            KeyEvent.VK_INSERT,
            KeyEvent.VK_DELETE);
    private static final int FIRST_MOVEMENT = 1000;
    private static final int FIRST_FUNCTION = 1101;

    private final Deque<Integer> keys = new ArrayDeque<>();
    private final BitSet buttons = new BitSet();
    private volatile boolean isClosed;
    private boolean hasNews;
    private int clicks;
    private int x;
    private int y;
    private int pressX;
    private int pressY;
    private int dragX;
    private int dragY;

    void listenTo(JFrame frame, JPanel panel) {
        panel.addMouseListener(this);
        panel.addMouseMotionListener(this);
        frame.setFocusTraversalKeysEnabled(false);
        frame.addKeyListener(new KeyAdapter() {
            @Override
            public void keyTyped(KeyEvent event) {
                if (event.getKeyChar() != KeyEvent.VK_DELETE) {
                    add(event.getKeyChar() == '\n' ? '\r' : event.getKeyChar());
                }
            }

            @Override
            public void keyPressed(KeyEvent event) {
                int code = event.getKeyCode();
                if (MOVEMENT_KEYS.contains(code)) {
                    add(-(FIRST_MOVEMENT + MOVEMENT_KEYS.indexOf(code)));
                } else if (code >= KeyEvent.VK_F1 && code <= KeyEvent.VK_F12) {
                    add(-(FIRST_FUNCTION + code - KeyEvent.VK_F1));
                }
            }
        });
        frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosing(WindowEvent event) {
                isClosed = true;
                add(0);
            }
        });
    }

    boolean isClosed() {
        return isClosed;
    }

    synchronized void forgetKeys() {
        keys.clear();
    }

    /** 0 if there is no key, or if a click ends the wait. */
    synchronized int take(boolean waits) {
        int earlierClicks = clicks;
        try {
            while (waits && keys.isEmpty() && clicks == earlierClicks && !isClosed) {
                wait();
            }
        } catch (InterruptedException e) {
            throw ExitSignal.interrupted();
        }
        return keys.isEmpty() ? 0 : keys.remove();
    }

    synchronized int mouse(int question) {
        boolean hadNews = hasNews;
        hasNews &= question != 0;
        return switch (question) {
            case 0 -> hadNews ? 1 : 0;
            case 1 -> pressX;
            case 2 -> pressY;
            case 3, 12 -> buttons.get(MouseEvent.BUTTON1) ? 1 : 0;
            case 4 -> dragX;
            case 5 -> dragY;
            case 10 -> x;
            case 11 -> y;
            case 13 -> buttons.get(MouseEvent.BUTTON3) ? 1 : 0;
            case 14 -> buttons.get(MouseEvent.BUTTON2) ? 1 : 0;
            default -> 0;
        };
    }

    @Override
    public synchronized void mousePressed(MouseEvent event) {
        buttons.set(event.getButton());
        pressX = event.getX();
        pressY = event.getY();
        clicks++;
        mouseDragged(event);
        notifyAll();
    }

    @Override
    public synchronized void mouseReleased(MouseEvent event) {
        buttons.clear(event.getButton());
    }

    @Override
    public synchronized void mouseDragged(MouseEvent event) {
        mouseMoved(event);
        dragX = x;
        dragY = y;
        hasNews = true;
    }

    @Override
    public synchronized void mouseMoved(MouseEvent event) {
        x = event.getX();
        y = event.getY();
    }

    private synchronized void add(int key) {
        keys.add(key);
        notifyAll();
    }
}
