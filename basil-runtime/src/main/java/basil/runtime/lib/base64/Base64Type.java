package basil.runtime.lib.base64;

import basil.runtime.host.Context;
import basil.runtime.objects.Arguments;
import basil.runtime.objects.Blueprint;
import basil.runtime.objects.ObjectType;
import basil.runtime.value.BasilObject;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Provides {@code BASE64}. */
public final class Base64Type implements ObjectType {
    private static final String NAME = "BASE64";

    /** A class of its own, so that looking through the providers builds no blueprint. */
    private static final class Coder {
        static final Blueprint<Coder> BLUEPRINT = Blueprint.builder(NAME, Coder.class, "Text to and from Base64")
                .method("Encode$", List.of("text$"), "String", (coder, given) -> Base64Text.encode(given.text(0)))
                .method("Decode$", List.of("base64$"), "String", (coder, given) -> Base64Text.decode(given.text(0)))
                .build();
    }

    public Base64Type() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public BasilObject create(Context context, @Nullable Object... arguments) {
        Arguments.of(NAME, 0, arguments);
        return Coder.BLUEPRINT.wrap(new Coder());
    }
}
