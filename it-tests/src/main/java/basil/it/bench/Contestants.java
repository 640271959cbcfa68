package basil.it.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The four processes of one workload, built and ready to run. */
record Contestants(Command jar, Command launcher, Command java, Command lua) {
    static Contestants build(Workload workload, Checkout checkout) throws IOException, InterruptedException {
        String title = workload.title();
        Path folder = checkout.benchmarks();
        Command java = checkout.javaWorkload(workload.className());
        if (workload == Workload.READING) {
            LogFile.writeIn(checkout.scratch());
        } else if (workload == Workload.JSON_REPORT) {
            java = checkout.javaWorkloadWithGson(workload.className());
        } else if (workload == Workload.LONG_TOP_LEVEL) {
            folder = checkout.scratch();
            LongTopLevel program = new LongTopLevel();
            checkout.write(title + ".basil", program.basil());
            checkout.write(title + ".lua", program.lua());
            checkout.javac("-d", title, checkout.write(workload.className() + ".java", program.java()))
                    .run();
            java = checkout.java("-cp", title, workload.className());
        }
        Path otherDialect = folder.resolve(title + ".bas");
        Path source = Files.exists(otherDialect) ? otherDialect : folder.resolve(title + ".basil");
        checkout.basil("build", "-o", title + ".jar", source).run();
        return new Contestants(
                checkout.java("-jar", title + ".jar"),
                checkout.basil(source),
                java,
                checkout.luajit(folder.resolve(title + ".lua")));
    }
}
