package io.troymm.desk;

import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * How far a journal had got when its desk stopped. The host sends again every fill after the two
 * that are named here. Going back by up to 65,536 fills in all is harmless, as those are booked
 * once.
 *
 * @param time the desk's clock, if it had been given a time
 * @param lastClientFill the id of the last client's trade that was booked
 * @param lastHedgeFill the id of the last hedge fill that was booked
 * @param openOrders the orders to ask the venue about; some may never have reached it
 * @param tornBytes the length of a half-written tail that was left out
 * @since 0.2.0
 */
public record ResumePoint(
    Optional<Instant> time,
    Optional<String> lastClientFill,
    Optional<String> lastHedgeFill,
    List<OpenOrder> openOrders,
    long tornBytes) {}
