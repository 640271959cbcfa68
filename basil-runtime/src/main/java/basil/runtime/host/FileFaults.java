package basil.runtime.host;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Plain words for what went wrong with a file. */
public final class FileFaults {
    private FileFaults() {}

    /** A short cause without the path, such as "no such file". */
    public static String reason(IOException fault) {
        if (fault instanceof NoSuchFileException missing) {
            return missing.getReason() != null ? missing.getReason() : "no such file";
        } else if (fault instanceof AccessDeniedException) {
            return "permission denied";
        } else if (fault instanceof FileAlreadyExistsException) {
            return "it already exists";
        } else if (fault instanceof DirectoryNotEmptyException) {
            return "the folder is not empty";
        } else if (fault instanceof NotDirectoryException) {
            return "it is not a folder";
        }
        String message = fault instanceof FileSystemException system ? system.getReason() : fault.getMessage();
        if (message == null || message.isEmpty()) {
            return "input or output failed";
        } else if (fault instanceof FileNotFoundException && message.endsWith(")") && message.contains(" (")) {
            message = message.substring(message.lastIndexOf(" (") + 2, message.length() - 1);
        }
        return plain(message);
    }

    private static String plain(String message) {
        if (message.startsWith("Too many levels of symbolic links")) {
            return "its symbolic links form a loop";
        }
        return switch (message) {
            case "No such file or directory" -> "no such file";
            case "Is a directory" -> "it is a folder";
            case "Not a directory" -> "part of the path is not a folder";
            case "No space left on device" -> "the disk is full";
            default -> message.isEmpty() ? message : Character.toLowerCase(message.charAt(0)) + message.substring(1);
        };
    }
}
