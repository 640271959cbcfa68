package basil.runtime.host;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;

/** Another program that has run to its end, with streams of its own, in the run's environment and working folder. */
public record CapturedProcess(int status, String output, String error) {
    /** Where a run without a {@code PATH} finds programs. */
    private static final String DEFAULT_PATH = "/usr/bin:/bin";

    /** The first word is the program. Each stream has a thread, so no pipe fills up and the wait can be interrupted. */
    public static CapturedProcess run(Context context, List<String> words, byte[] input) throws IOException {
        context.flush();
        List<String> command = new ArrayList<>(words);
        command.set(0, locate(context, words.get(0)));
        ProcessBuilder builder = new ProcessBuilder(ChildProcess.verbatim(context, command))
                .directory(new File(context.workingFolder()));
        Environment.of(context).applyTo(builder.environment());
        TerminalModes.expectLines(context);
        Process child = builder.start();
        try {
            context.cancellation().whileWaiting(() -> ChildProcess.kill(child));
            Future<String> output = inBackground(() -> textOf(child.getInputStream()));
            Future<String> error = inBackground(() -> textOf(child.getErrorStream()));
            start(() -> feed(child.getOutputStream(), input));
            String printed = output.get();
            String complaints = error.get();
            return new CapturedProcess(child.waitFor(), printed, complaints);
        } catch (InterruptedException e) {
            throw ExitSignal.interrupted();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error outOfMemory) {
                throw outOfMemory;
            }
            throw new IOException("reading its output failed", e);
        } finally {
            context.cancellation().whileWaiting(null);
            if (child.isAlive()) {
                ChildProcess.kill(child);
            }
            // A child that was killed has no result, and its broken pipes are no error.
            Cancellation.check(context);
        }
    }

    /** The JVM would search the {@code PATH} that it was started with, which need not be the run's. */
    private static String locate(Context context, String program) throws IOException {
        if (ChildProcess.ON_WINDOWS) {
            return program.contains("/") || program.contains("\\")
                    ? context.resolve(program).toString()
                    : program;
        } else if (program.contains("/")) {
            Path file = context.resolve(program);
            if (Files.isDirectory(file)) {
                throw new IOException("it is a folder");
            } else if (!Files.isExecutable(file)) {
                throw Files.exists(file) ? new AccessDeniedException(program) : new NoSuchFileException(program);
            }
            return file.toString();
        }
        String path = Environment.of(context).get("PATH");
        for (String folder : (path.isEmpty() ? DEFAULT_PATH : path).split(":", -1)) {
            File file = new File(folder.startsWith("/") ? folder : context.workingFolder() + "/" + folder, program);
            if (file.isFile() && file.canExecute()) {
                return file.getPath();
            }
        }
        throw new NoSuchFileException(program, null, "there is no such program on the PATH");
    }

    private static String textOf(InputStream stream) throws IOException {
        try (stream) {
            byte[] bytes = stream.readAllBytes();
            return TextDecoding.unmarked(bytes, 0, bytes.length);
        }
    }

    private static void feed(OutputStream stream, byte[] input) {
        try (stream) {
            stream.write(input);
        } catch (IOException unread) {
            // A program may end without reading all its input.
        }
    }

    private static Future<String> inBackground(Callable<String> work) {
        FutureTask<String> task = new FutureTask<>(work);
        start(task);
        return task;
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work, "basil-child-stream");
        thread.setDaemon(true);
        thread.start();
    }
}
