/**
 * The intermediate representation that every dialect is lowered to: functions as graphs of basic blocks that hold
 * expression trees. A binder produces it with generic operators and no types. Inference replaces those operators with
 * ones that the JVM can carry out, gives every node its type, and makes every conversion a node.
 */
package basil.frontend.ir;
