package basil.it.random;

import java.util.ArrayList;
import java.util.List;

/** A file in the making: the main program or its class. Both lists of names grow as the code asks for them. */
final class Unit {
    final boolean isMain;
    final List<Variable> globals = new ArrayList<>();

    /** Only finished functions are here, so calls form no cycle. */
    final List<Callee> functions = new ArrayList<>();

    final List<Phrase> definitions = new ArrayList<>();
    int functionsBegun;

    Unit(boolean isMain) {
        this.isMain = isMain;
    }
}
