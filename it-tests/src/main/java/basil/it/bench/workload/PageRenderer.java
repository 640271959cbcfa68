package basil.it.bench.workload;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The values of a template are in a map, because its text names them. */
public final class PageRenderer {
    private static final int ROUNDS = 150;
    private static final int PER_PAGE = 25;
    private static final List<String> HERBS =
            List.of("Mint", "Sage & Onion", "Dill", "St John's Wort", "Lovage", "Thyme <wild>");
    private static final List<String> LABELS = List.of("hardy", "annual", "shade", "sun & sand", "edible");
    private static final String LAYOUT = """
            <!doctype html>
            <title>{{title}}</title>
            <h1>{{title}}</h1>
            <nav>{{links}}</nav>
            <table>
            {{rows}}</table>
            <footer>{{count}} packets in stock</footer>
            """;
    private static final String ROW = "<tr class=\"{{style}}\"><td><a href=\"/seeds/{{id}}\">{{name}}</a></td>"
            + "<td>{{price}}</td><td>{{stock}}</td><td>{{tags}}</td></tr>\n";
    private static final String LINK = "<a href=\"/page/{{page}}\">{{page}}</a> ";

    private static final class Product {
        final int id;
        final String name;
        final int cents;
        final List<String> tags = new ArrayList<>();
        int stock;

        Product(int id, Dice dice) {
            this.id = id;
            name = HERBS.get(dice.roll(6)) + " no. " + id;
            cents = 50 + dice.roll(2000);
            stock = dice.roll(40);
            for (int left = dice.roll(4); left > 0; left--) {
                tags.add(LABELS.get(dice.roll(5)));
            }
        }
    }

    private PageRenderer() {}

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    private static void fill(StringBuilder out, String template, Map<String, Object> values) {
        int done = 0;
        for (int opening = template.indexOf("{{"); opening >= 0; opening = template.indexOf("{{", done)) {
            int closing = template.indexOf("}}", opening);
            out.append(template, done, opening).append(values.get(template.substring(opening + 2, closing)));
            done = closing + 2;
        }
        out.append(template, done, template.length());
    }

    private static String money(int cents) {
        int pennies = cents % 100;
        return "$" + cents / 100 + (pennies < 10 ? ".0" : ".") + pennies;
    }

    private static String availability(int stock) {
        if (stock == 0) {
            return "<em>sold out</em>";
        }
        return stock < 5 ? "only " + stock + " left" : "in stock";
    }

    private static String tagList(List<String> tags) {
        StringBuilder markup = new StringBuilder();
        for (String tag : tags) {
            markup.append("<span>").append(escape(tag)).append("</span>");
        }
        return markup.toString();
    }

    private static void renderRow(StringBuilder out, Product product, int index) {
        fill(
                out,
                ROW,
                Map.of(
                        "style",
                        index % 2 == 0 ? "odd" : "even",
                        "id",
                        product.id,
                        "name",
                        escape(product.name),
                        "price",
                        money(product.cents),
                        "stock",
                        availability(product.stock),
                        "tags",
                        tagList(product.tags)));
    }

    private static String renderLinks(int current, int pages) {
        StringBuilder markup = new StringBuilder();
        for (int page = Math.max(1, current - 3); page <= Math.min(pages, current + 3); page++) {
            if (page == current) {
                markup.append("<b>").append(page).append("</b> ");
            } else {
                fill(markup, LINK, Map.of("page", page));
            }
        }
        return markup.toString();
    }

    private static String renderPage(List<Product> products, int page, int pages) {
        StringBuilder rows = new StringBuilder();
        int count = 0;
        for (int index = (page - 1) * PER_PAGE; index < page * PER_PAGE; index++) {
            renderRow(rows, products.get(index), index);
            count += products.get(index).stock;
        }
        String title = escape("Herbs & seeds, page " + page + " of " + pages);
        StringBuilder out = new StringBuilder();
        fill(out, LAYOUT, Map.of("title", title, "links", renderLinks(page, pages), "rows", rows, "count", count));
        return out.toString();
    }

    public static void main(String[] args) {
        Dice dice = new Dice(71);
        List<Product> catalogue = new ArrayList<>();
        for (int number = 1; number <= 1000; number++) {
            catalogue.add(new Product(number, dice));
        }

        int pages = catalogue.size() / PER_PAGE;
        long characters = 0;
        long checksum = 0;
        for (int edition = 1; edition <= ROUNDS; edition++) {
            for (int number = 1; number <= pages; number++) {
                String document = renderPage(catalogue, number, pages);
                characters += document.length();
                checksum += document.charAt(dice.roll(document.length()));
            }
            for (int sale = 0; sale < 50; sale++) {
                Product sold = catalogue.get(dice.roll(1000));
                sold.stock = dice.roll(40);
            }
        }
        System.out.println(characters);
        System.out.println(checksum);
    }
}
