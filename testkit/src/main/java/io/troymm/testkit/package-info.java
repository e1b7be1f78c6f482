/**
 * JUnit 5 tests that the author of a plugin inherits, to check the properties on which Troy's
 * solvers and calibration rely.
 *
 * <p>A <em>contract</em> is an abstract test class for one kind of plugin: extend it and return
 * your provider. {@link io.troymm.testkit.KernelContract} checks that the fill kernel f(δ) falls to
 * zero and has one best offset δ. {@link io.troymm.testkit.CostContract} checks that the cost L(v)
 * is convex and grows faster than the rate v. {@link io.troymm.testkit.DynamicsContract} checks
 * that the factors do not explode, and {@link io.troymm.testkit.SolverContract} that a policy leans
 * against its position.
 *
 * <p>The checks run on each <em>example</em>, which is a set of parameter values, and on its
 * <em>neighbours</em>, which have one estimated parameter moved.
 */
package io.troymm.testkit;
