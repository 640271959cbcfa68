package basil.runtime.dialect.tele;

import basil.runtime.dialect.numbered.Faults;
import basil.runtime.dialect.numbered.OpenFiles;
import basil.runtime.host.AtomicFile;
import basil.runtime.host.FileFaults;
import basil.runtime.host.TextDecoding;
import basil.runtime.value.BasilError;
import basil.runtime.value.Values;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A text file whose lines are its records, with tabs between a record's items. It is held in memory. */
final class RecordFile extends OpenFiles.Opened {
    /** How many empty records a write past the end may add. */
    private static final int LARGEST_GAP = 1_000_000;

    private final String name;
    private final Path path;
    private final String lineBreak;

    /** This and {@code isChanged} are guarded by {@code this}, for the sake of {@link #onShutdown}. */
    private final List<String> records;

    private boolean isChanged;
    private final StringBuilder unfinished = new StringBuilder();

    /** The record that is read or written next, from 0. */
    private long next;

    /** How many of that record's items have been read. */
    private int itemsRead;

    RecordFile(String name, Path path) {
        this.name = name;
        this.path = path;
        String text;
        try {
            text = Files.exists(path) ? TextDecoding.decode(Files.readAllBytes(path)) : "";
        } catch (IOException fault) {
            throw Faults.of(Faults.FILE_ACCESS, "cannot open " + Values.quote(name) + ": " + FileFaults.reason(fault));
        }
        this.lineBreak = text.contains("\r\n") ? "\r\n" : "\n";
        this.records = new ArrayList<>(text.lines().toList());
    }

    /** {@code record} counts from 1. */
    void seek(long record) {
        finishRecord();
        next = Faults.requireAtLeast("A record's number", record, 1) - 1;
        itemsRead = 0;
    }

    boolean atEnd() {
        return next >= records.size();
    }

    /** The record that was used last, from 1. */
    long record() {
        return Math.max(1, itemsRead > 0 ? next + 1 : next);
    }

    int item() {
        return itemsRead + 1;
    }

    /** Reads one item, or else all that is left of the record. */
    String read(boolean oneItem) {
        finishRecord();
        if (atEnd()) {
            throw Faults.of(Faults.INPUT_PAST_END, Values.quote(name) + " has no record " + (next + 1));
        }
        String[] items = records.get((int) next).split("\t", itemsRead + (oneItem ? 2 : 1));
        String text = items[itemsRead++];
        if (itemsRead == items.length) {
            next++;
            itemsRead = 0;
        }
        return text;
    }

    /** Removes the next record and all after it. */
    synchronized void truncate() {
        finishRecord();
        records.subList((int) Math.min(next, records.size()), records.size()).clear();
        isChanged = true;
    }

    @Override
    public void nextZone() {
        write("\t");
    }

    @Override
    protected synchronized void write(String text) {
        String[] lines = text.replace("\r\n", "\n").split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            unfinished.append(lines[i]);
            if (i < lines.length - 1) {
                storeRecord();
            }
        }
    }

    private synchronized void finishRecord() {
        if (!unfinished.isEmpty()) {
            storeRecord();
        }
    }

    private void storeRecord() {
        String record = unfinished.toString();
        unfinished.setLength(0);
        if (next - records.size() > LARGEST_GAP) {
            throw Faults.illegal("record " + (next + 1) + " is too far past the end of " + Values.quote(name));
        }
        while (records.size() <= next) {
            records.add("");
        }
        records.set((int) next++, record);
        itemsRead = 0;
        isChanged = true;
    }

    @Override
    public synchronized void flush() {
        if (!isChanged) {
            return;
        }
        isChanged = false;
        StringBuilder text = new StringBuilder();
        for (String record : records) {
            text.append(record).append(lineBreak);
        }
        try {
            AtomicFile.write(path, text.toString().getBytes(StandardCharsets.UTF_8));
        } catch (IOException fault) {
            throw Faults.of(Faults.FILE_ACCESS, "cannot write " + Values.quote(name) + ": " + FileFaults.reason(fault));
        }
    }

    @Override
    public void onShutdown() {
        try {
            close();
        } catch (BasilError unwritable) {
            // The process is ending, and the old file is whole.
        }
    }

    @Override
    public void close() {
        finishRecord();
        flush();
    }
}
