import basil.codegen.api.Run;
import basil.codegen.api.RunException;
import basil.codegen.api.Script;
import basil.codegen.api.ScriptCompiler;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** A shop whose prices a Basil script decides. Without Maven: {@code java -cp BASIL_HOME/basil.jar src/Shop.java}. */
public final class Shop {
    public record Item(String name, double price, int count) {}

    public interface Pricing {
        double total(List<Item> order);
    }

    public static void main(String[] arguments) throws IOException {
        Script rules = new ScriptCompiler().withVariables("season$").compile(Path.of("pricing.basil"));
        List<Item> order = List.of(new Item("seeds", 2.5, 4), new Item("trowel", 10, 1));

        for (String season : List.of("summer", "autumn")) {
            try (Run run = rules.newRun().set("season$", season)) {
                Pricing pricing = run.as(Pricing.class);
                System.out.println("  the order costs " + pricing.total(order));
                pricing.total(List.of(new Item("pot", 3, 0)));
            } catch (RunException refused) {
                System.out.println("  line " + refused.line() + " refuses: " + refused.reason());
            }
        }
    }
}
