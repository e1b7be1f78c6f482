package io.troymm.analysis.study.result;

import io.troymm.analysis.sampled.Curve;
import io.troymm.analysis.sampled.Surface;
import java.util.Optional;

/**
 * The percentage of time spent in each bin of position, along one long path.
 *
 * @param joint over the quoted instrument and the second one, if there is one
 * @param net over the sum of the positions
 */
public record InventoryDistribution(Optional<Surface> joint, Curve net) {}
