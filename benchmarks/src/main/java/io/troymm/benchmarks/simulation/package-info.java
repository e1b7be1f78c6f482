/**
 * Times the Monte Carlo simulator against a loop with a fixed time step, on one-hour paths of gold.
 *
 * <p>A longer step is faster and less accurate, so the times mean little without the <em>bias</em>,
 * the systematic error that the step leaves in a result. {@link
 * io.troymm.benchmarks.simulation.StepBias} measures it for both, in bp·oz.
 */
package io.troymm.benchmarks.simulation;
