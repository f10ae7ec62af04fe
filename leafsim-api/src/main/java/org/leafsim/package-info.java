/**
 * Models, their surroundings, and simulations of them. Five types are enough to begin with:
 *
 * <ul>
 *   <li>{@link org.leafsim.Leaf}, from {@code Leaf.typical()} or {@code Leaf.of(species)};
 *   <li>{@link org.leafsim.Environment}, the light and air that it is in;
 *   <li>{@link org.leafsim.Simulation}, which runs the one in the other;
 *   <li>{@link org.leafsim.Result}, which has the outputs by key, and plots and saves them;
 *   <li>{@link org.leafsim.data.Measurements}, which reads an instrument's or a weather file, and gives its environment.
 * </ul>
 *
 * <p>After those, {@link org.leafsim.analysis.Calibration} fits a leaf, {@link org.leafsim.Canopy} is a field of them, and a {@link
 * org.leafsim.Stepper} goes in a host model's own loop. A {@link org.leafsim.Mitochondrion} goes in an {@link org.leafsim.Oxygraph}.
 */
package org.leafsim;
