package basil.runtime.lib.mail;

import basil.runtime.host.Context;
import basil.runtime.objects.Arguments;
import basil.runtime.objects.ObjectType;
import basil.runtime.value.BasilObject;
import org.jspecify.annotations.Nullable;

/** Provides {@code MAIL_SMTP}. */
public final class SmtpType implements ObjectType {
    static final String NAME = "MAIL_SMTP";

    public SmtpType() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public BasilObject create(Context context, @Nullable Object... arguments) {
        Arguments given = Arguments.of(NAME, 5, arguments);
        return SmtpMembers.BLUEPRINT.wrap(
                new Postbox(context, given.text(0), given.text(1), given.text(2), given.integer(3), given.text(4)));
    }
}
