/**
 * Response curves, calibration and sensitivity, for both models. An analysis is immutable: each setting returns a new
 * one. Its result is a {@link org.leafsim.analysis.Report}, and is the same whatever the number of threads.
 */
package org.leafsim.analysis;
