package basil.runtime.lib.graphics;

import basil.runtime.host.ExitSignal;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import javax.swing.JFrame;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.Timer;

/** The window that shows a picture. The program's thread calls this; the input arrives on Swing's. */
public final class PictureWindow {
    private static final int FRAME_MILLIS = 20;
    private final JFrame frame = new JFrame("Basil");
    private final WindowInput input = new WindowInput();
    private final JPanel panel;
    private final Timer refresh;

    PictureWindow(Supplier<BufferedImage> shown, int width, int height) {
        panel = new JPanel() {
            private static final long serialVersionUID = 1L;

            @Override
            protected void paintComponent(Graphics graphics) {
                graphics.drawImage(shown.get(), 0, 0, null);
            }
        };
        refresh = new Timer(FRAME_MILLIS, unused -> panel.repaint());
        EventQueue.invokeLater(() -> {
            input.listenTo(frame, panel);
            frame.setContentPane(panel);
            frame.setResizable(false);
            fit(width, height);
            frame.setVisible(true);
            refresh.start();
        });
    }

    public void moveTo(int x, int y) {
        EventQueue.invokeLater(() -> frame.setLocation(x, y));
    }

    public void setTitle(String title) {
        EventQueue.invokeLater(() -> frame.setTitle(title));
    }

    /** Shows a dialogue and gives the number of the button that was chosen, or -1. */
    public int choose(String message, String title, Object... buttons) {
        java.util.concurrent.FutureTask<Integer> dialogue =
                new java.util.concurrent.FutureTask<>(() -> JOptionPane.showOptionDialog(
                        frame,
                        message,
                        title,
                        JOptionPane.DEFAULT_OPTION,
                        JOptionPane.PLAIN_MESSAGE,
                        null,
                        buttons,
                        buttons[0]));
        EventQueue.invokeLater(dialogue);
        try {
            return dialogue.get();
        } catch (InterruptedException e) {
            throw ExitSignal.interrupted();
        } catch (ExecutionException e) {
            throw new BasilError("Cannot show the dialogue " + Values.quote(title));
        }
    }

    void resize(int width, int height) {
        EventQueue.invokeLater(() -> fit(width, height));
    }

    void endRunIfClosed() {
        if (input.isClosed()) {
            throw new ExitSignal(0);
        }
    }

    int key(boolean waits) {
        endRunIfClosed();
        int key = input.take(waits);
        endRunIfClosed();
        return key;
    }

    int mouse(int question) {
        endRunIfClosed();
        return input.mouse(question);
    }

    void close(boolean lingers) {
        try {
            if (lingers) {
                input.forgetKeys();
                setTitle("Basil: finished; press a key");
                int key = 0;
                while (key == 0 && !input.isClosed()) {
                    key = input.take(true);
                }
            }
        } finally {
            refresh.stop();
            EventQueue.invokeLater(frame::dispose);
        }
    }

    private void fit(int width, int height) {
        panel.setPreferredSize(new Dimension(width, height));
        frame.pack();
    }
}
