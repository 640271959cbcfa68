package basil.runtime.interop.subclass;

import static net.bytebuddy.matcher.ElementMatchers.isAbstract;
import static net.bytebuddy.matcher.ElementMatchers.isDeclaredBy;
import static net.bytebuddy.matcher.ElementMatchers.isEquals;
import static net.bytebuddy.matcher.ElementMatchers.isHashCode;

import basil.runtime.interop.Callbacks;
import basil.runtime.interop.Obligations;
import basil.runtime.interop.Subclasser;
import basil.runtime.value.MemberTable;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.bytebuddy.ByteBuddy;
import net.bytebuddy.ClassFileVersion;
import net.bytebuddy.NamingStrategy;
import net.bytebuddy.description.method.MethodDescription;
import net.bytebuddy.description.modifier.Visibility;
import net.bytebuddy.dynamic.DynamicType;
import net.bytebuddy.dynamic.loading.ClassLoadingStrategy;
import net.bytebuddy.dynamic.loading.MultipleParentClassLoader;
import net.bytebuddy.dynamic.scaffold.subclass.ConstructorStrategy;
import net.bytebuddy.implementation.FieldAccessor;
import net.bytebuddy.implementation.InvocationHandlerAdapter;
import net.bytebuddy.implementation.MethodCall;
import net.bytebuddy.matcher.ElementMatcher;

/** Generates each class in a loader of its own, which needs no access to the JDK's internals. */
public final class ByteBuddySubclasser implements Subclasser {
    private static final String FIELD = "callbacks";

    public ByteBuddySubclasser() {}

    @Override
    public Class<?> subclass(Class<?> type, MemberTable members) {
        ElementMatcher.Junction<MethodDescription> identity =
                isEquals().or(isHashCode()).and(isAbstract().or(isDeclaredBy(Object.class)));
        ElementMatcher<MethodDescription> defined = method ->
                Obligations.functionFor(method.getName(), method.getParameters().size(), members) >= 0;
        DynamicType.Builder<?> builder = new ByteBuddy(ClassFileVersion.JAVA_V17)
                .with(new NamingStrategy.Suffixing(
                        "Basil",
                        new NamingStrategy.Suffixing.BaseNameResolver.ForFixedValue(
                                "basil.adapter." + type.getSimpleName())))
                .subclass(type, ConstructorStrategy.Default.NO_CONSTRUCTORS)
                .defineField(FIELD, InvocationHandler.class, Visibility.PRIVATE)
                .method(identity.or(isAbstract()).or(defined))
                .intercept(InvocationHandlerAdapter.toField(FIELD))
                .implement(Callbacks.Holder.class)
                .intercept(FieldAccessor.ofField(FIELD));
        for (Constructor<?> inherited : (type.isInterface() ? Object.class : type).getDeclaredConstructors()) {
            if ((inherited.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
                builder = withConstructor(builder, inherited);
            }
        }
        ClassLoader parent = new MultipleParentClassLoader.Builder()
                .append(type, Callbacks.class)
                .build();
        return builder.make().load(parent, ClassLoadingStrategy.Default.WRAPPER).getLoaded();
    }

    /** The field is set first, since the inherited constructor may call an abstract method. */
    private static DynamicType.Builder<?> withConstructor(DynamicType.Builder<?> builder, Constructor<?> inherited) {
        List<Class<?>> parameters = new ArrayList<>(List.of(inherited.getParameterTypes()));
        parameters.add(0, InvocationHandler.class);
        return builder.defineConstructor(Visibility.PUBLIC)
                .withParameters(parameters)
                .intercept(FieldAccessor.ofField(FIELD)
                        .setsArgumentAt(0)
                        .andThen(MethodCall.invoke(inherited)
                                .withArgument(
                                        IntStream.range(1, parameters.size()).toArray())));
    }
}
