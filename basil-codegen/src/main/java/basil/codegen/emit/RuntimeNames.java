package basil.codegen.emit;

/** The runtime's classes that emitted code names directly. Everything else comes from the catalogue. */
final class RuntimeNames {
    static final String OBJECT = "java/lang/Object";
    static final String STRING = "java/lang/String";
    static final String VALUE_PACKAGE = "basil/runtime/value/";
    static final String RECORD = VALUE_PACKAGE + "RecordValue";
    static final String MEMBER_TABLE = VALUE_PACKAGE + "MemberTable";
    static final String PROGRAM = "basil/runtime/program/CompiledProgram";
    static final String JAR_MAIN = "basil/runtime/program/JarMain";
    static final String CONTEXT_TYPE = "Lbasil/runtime/host/Context;";

    private RuntimeNames() {}
}
