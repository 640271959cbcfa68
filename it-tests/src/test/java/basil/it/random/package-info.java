/**
 * Random programs, each of which must behave the same however it is compiled. Their shapes are in the {@code .grammar}
 * resources, which {@link basil.it.random.Grammar} describes; the classes keep track of names, labels and running time.
 */
package basil.it.random;
