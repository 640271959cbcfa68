package basil.it.random;

/** A name, and the kind of value that the grammar keeps in it. */
record Variable(String name, String kind) {}
