package basil.runtime.host;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names the temporary files of builds, and removes those of builds that were killed. A name holds the number of its
 * process. That means nothing to another machine or container that shares the folder, so the file is locked as well.
 */
final class BuildLeftovers {
    private static final String PREFIX = ".basil-build-";
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "(\\d{1,18})-[0-9a-f]{16}\\.tmp");

    private BuildLeftovers() {}

    static String newName() {
        String random = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
        return PREFIX + ProcessHandle.current().pid() + "-" + random + ".tmp";
    }

    /** The lock ends when the file is closed, or with the process. */
    static OutputStream openLocked(Path temporary) throws IOException {
        FileChannel file = FileChannel.open(temporary, StandardOpenOption.WRITE);
        try {
            file.tryLock();
        } catch (IOException | OverlappingFileLockException unlockable) {
            // Where nothing can be locked, nothing is removed either.
        }
        return Channels.newOutputStream(file);
    }

    static void removeFrom(Path folder) {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*")) {
            for (Path file : files) {
                Matcher name = NAME.matcher(String.valueOf(file.getFileName()));
                if (name.matches()
                        && Files.isRegularFile(file, NOFOLLOW_LINKS)
                        && !isRunning(Long.parseLong(name.group(1)))) {
                    removeUnlessLocked(file);
                }
            }
        } catch (IOException | DirectoryIteratorException unreadable) {
            // The build itself may still be able to write there.
        }
    }

    /** A killed process stays listed until its parent asks after it, but without a command. */
    private static boolean isRunning(long pid) {
        return ProcessHandle.of(pid)
                .flatMap(process -> process.info().command())
                .isPresent();
    }

    private static void removeUnlessLocked(Path file) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE, NOFOLLOW_LINKS)) {
            if (channel.tryLock() != null) {
                Files.delete(file);
            }
        } catch (IOException | OverlappingFileLockException notOurs) {
            // It belongs to another user, or another build is removing it.
        }
    }
}
