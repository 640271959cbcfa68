package basil.codegen.deps.maven;

import basil.runtime.host.Passwords;
import java.util.function.Consumer;
import org.eclipse.aether.transfer.AbstractTransferListener;
import org.eclipse.aether.transfer.TransferEvent;

/** Writes one line when the first request goes out, and one for each jar. Nothing is written if nothing is downloaded. */
final class Progress extends AbstractTransferListener {
    private final Consumer<String> lines;
    private boolean hasBegun;

    Progress(Consumer<String> lines) {
        this.lines = lines;
    }

    @Override
    public synchronized void transferInitiated(TransferEvent event) {
        if (!hasBegun) {
            hasBegun = true;
            lines.accept("looking for libraries at "
                    + Passwords.masked(event.getResource().getRepositoryUrl()));
        }
    }

    @Override
    public synchronized void transferStarted(TransferEvent event) {
        String path = event.getResource().getResourceName();
        long bytes = event.getResource().getContentLength();
        if (path.endsWith(".jar")) {
            lines.accept("downloading " + path.substring(path.lastIndexOf('/') + 1)
                    + (bytes < 0 ? "" : " (" + (bytes + 1023) / 1024 + " KB)"));
        }
    }
}
