/**
 * Registered types: Java classes that a program makes with {@code NEW} or {@code DIM ... AS}. A provider implements
 * {@code ObjectType}, is listed in {@code META-INF/services}, and describes its members with a {@code Blueprint}.
 */
package basil.runtime.objects;
