/**
 * Four plugins as a desk outside Troy would write them, to be copied as a starting point.
 *
 * <ul>
 *   <li>{@code leading-futures} is dynamics in which spot drifts towards futures.
 *   <li>{@code power-tail} is a fill kernel f(δ), the chance that a client trades at an offset of δ
 *       bp from mid.
 *   <li>{@code thin-book} is an execution cost L(v), the cost a day of hedging at v units a day.
 *   <li>{@code tick-log} is a format of price files.
 * </ul>
 *
 * <p>The first three declare their parameters and give a formula, and Troy supplies the numerics. Each is
 * registered twice: in {@code module-info.java} for the module path, and under {@code
 * META-INF/services} for the class path.
 */
package com.example.desk;
