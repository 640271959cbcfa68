package basil.runtime.lib.web;

import basil.runtime.catalogue.Builtin;
import basil.runtime.host.Context;
import basil.runtime.host.Environment;
import basil.runtime.host.StandardInput;
import basil.runtime.lib.text.Escaping;
import basil.runtime.value.BasilError;
import basil.runtime.value.StringArray;
import basil.runtime.web.RequestBody;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** The parameters of a web request. */
public final class Requests {
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final int LARGEST_FORM = 64 << 20;

    /** The body can be read only once. */
    private final List<String> posted;

    private Requests(Context context) {
        Environment environment = Environment.of(context);
        boolean isForm = environment.get("CONTENT_TYPE").regionMatches(true, 0, FORM, 0, FORM.length());
        byte[] body = StandardInput.of(context).readBytes(isForm ? formLength(environment) : 0);
        posted = pairs(new String(body, StandardCharsets.UTF_8));
    }

    /**
     * The parameters in the request's address, each decoded and written {@code name=value}. The array is indexed from
     * 0, and is empty outside a request.
     *
     * <pre>{@code
     * SETENV QUERY_STRING = "herb=lemon+balm&fresh"
     * FOR EACH pair$ IN GET$() PRINTLN pair$; NEXT
     * --- out
     * herb=lemon balm
     * fresh=
     * }</pre>
     */
    @Builtin(value = "GET$", core = true)
    public static StringArray query(Context context) {
        return StringArray.of(pairs(Environment.of(context).get("QUERY_STRING")));
    }

    /**
     * The fields of a posted form, as {@code GET$} gives those of the address. A body that is not
     * {@code application/x-www-form-urlencoded} has none; a page reads it from standard input.
     *
     * <pre>{@code
     * SETENV CONTENT_TYPE = "application/x-www-form-urlencoded"
     * SETENV CONTENT_LENGTH = 11
     * PRINTLN POST$()(0)
     * --- in
     * note=1%2B1.
     * --- out
     * note=1+1.
     * }</pre>
     */
    @Builtin(value = "POST$", core = true)
    public static StringArray form(Context context) {
        return StringArray.of(of(context).posted);
    }

    /**
     * The parameters of {@code GET$} and then those of {@code POST$}.
     *
     * <pre>{@code
     * SETENV QUERY_STRING = "page=2&sort=name"
     * PRINTLN JOIN$(REQUEST$(), ", ")
     * --- out
     * page=2, sort=name
     * }</pre>
     */
    @Builtin(value = "REQUEST$", core = true)
    public static StringArray all(Context context) {
        List<String> all = pairs(Environment.of(context).get("QUERY_STRING"));
        all.addAll(of(context).posted);
        return StringArray.of(all);
    }

    private static Requests of(Context context) {
        Requests known = context.findPart(Requests.class);
        return known != null ? known : context.addPart(Requests.class, new Requests(context));
    }

    private static int formLength(Environment environment) {
        long length = RequestBody.declaredLength(environment);
        if (length > LARGEST_FORM) {
            throw new BasilError("The posted form is larger than the limit of " + LARGEST_FORM + " bytes");
        }
        return (int) length;
    }

    private static List<String> pairs(String encoded) {
        List<String> pairs = new ArrayList<>();
        for (String pair : encoded.split("&", -1)) {
            int equals = pair.indexOf('=');
            if (!pair.isEmpty()) {
                String name = Escaping.urlDecode(equals < 0 ? pair : pair.substring(0, equals));
                pairs.add(name + "=" + (equals < 0 ? "" : Escaping.urlDecode(pair.substring(equals + 1))));
            }
        }
        return pairs;
    }
}
