package basil.it.random;

import java.util.List;

/** One way to write a rule. It is offered only where all its tags hold. */
record Production(int weight, List<String> tags, String template) {}
