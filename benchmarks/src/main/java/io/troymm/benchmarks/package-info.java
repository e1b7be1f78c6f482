/**
 * JMH benchmarks of a ladder of quotes, a tick of the live dealer, a Riccati solve, a row of the
 * likelihood and the reading of a price file. They are not published; {@code benchmarks/run Ladder}
 * builds them and runs those whose names match.
 *
 * <p>A <em>baseline</em> does the same job by the textbook method, such as a general integrator in
 * place of the exact Riccati flow, so that a time has something to be compared with. <em>Gold</em>
 * is the model of {@link io.troymm.fixtures.Models#gold()}.
 */
package io.troymm.benchmarks;
