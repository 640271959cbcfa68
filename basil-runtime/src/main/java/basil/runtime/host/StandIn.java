package basil.runtime.host;

/** Answers in place of the person at the keyboard, in a run that has this part. */
public interface StandIn {
    /** One character, or nothing for Enter alone. {@code request} names the built-in or statement that asks. */
    String answer(String request);
}
