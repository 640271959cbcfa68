package basil.runtime.lib.sql;

import basil.runtime.host.Context;
import basil.runtime.host.Resource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The sessions of a run that hold a connection, from the one that was used longest ago. */
final class Holders implements Resource {
    private final Set<Session> sessions = new LinkedHashSet<>();

    private Holders() {}

    static Holders of(Context context) {
        return context.part(Holders.class, Holders::new);
    }

    void noteUse(Session session) {
        sessions.remove(session);
        sessions.add(session);
    }

    void remove(Session session) {
        sessions.remove(session);
    }

    /**
     * Nothing tells us when a program drops an object, and a function may well make one at each call. So where connections
     * run short, an idle session gives up its own, and connects again if it is ever used.
     */
    void makeRoomFor(Engine engine, Context context) {
        List<Session> peers =
                sessions.stream().filter(each -> each.engine().equals(engine)).toList();
        if (!peers.isEmpty() && engine.isCrowded(context, peers.size())) {
            peers.stream().filter(Session::isIdle).findFirst().ifPresent(Session::disconnect);
        }
    }

    @Override
    public void close() {
        List.copyOf(sessions).forEach(Session::close);
    }

    @Override
    public void flush() {}

    /** What is committed is safe already, and the database undoes the rest. */
    @Override
    public void onShutdown() {}
}
