package basil.runtime.lib.sql;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import basil.runtime.value.BasilError;
import basil.runtime.value.BasilObject;
import basil.runtime.value.MemberTable;
import java.util.List;

/** Bytes to be bound as binary data. */
public final class Blob extends BasilObject {
    private static final MemberTable MEMBERS = new MemberTable("BLOB", 0, List.of(), List.of());

    final byte[] bytes;

    /** One character is one byte, as in a file of a {@code b} mode. */
    public Blob(String text) {
        if (!ISO_8859_1.newEncoder().canEncode(text)) {
            throw new BasilError("Blob takes one character for each byte, so none may be above 255");
        }
        this.bytes = text.getBytes(ISO_8859_1);
    }

    @Override
    public MemberTable members() {
        return MEMBERS;
    }
}
