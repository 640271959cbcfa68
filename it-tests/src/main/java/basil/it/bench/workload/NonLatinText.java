package basil.it.bench.workload;

public final class NonLatinText {
    private NonLatinText() {}

    public static void main(String[] args) {
        String letters = "абвгдежзиклмноαβγδεζηθ山川草木   ";
        long seed = 11;
        int words = 0;
        int vowels = 0;
        long checksum = 0;
        for (int pass = 1; pass <= 300; pass++) {
            StringBuilder built = new StringBuilder();
            for (int i = 1; i <= 100_000; i++) {
                seed = seed * 16807 % 2147483647;
                built.append(letters.charAt((int) (seed % letters.length())));
            }

            String text = built.toString();
            for (int i = 0; i < text.length(); i++) {
                char c = text.charAt(i);
                if (c == ' ') {
                    words++;
                } else if (c == 'а' || c == 'е' || c == 'о') {
                    vowels++;
                }
                checksum += c;
            }
        }
        System.out.println(words);
        System.out.println(vowels);
        System.out.println(checksum);
    }
}
