package io.troymm.cli.quote;

import io.troymm.api.Policy;
import io.troymm.cli.command.ModelCommand;
import io.troymm.cli.command.SolverOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code troy quote}. */
@Command(
    name = "quote",
    description = "Print the ladder and the hedge rates for a position and a market.")
public final class QuoteCommand extends ModelCommand {
  @Mixin private MarketOptions options;
  @Mixin private SolverOption solverOption;

  @Override
  protected int run() {
    Market market = options.resolve(model());
    market.warnings().forEach(this::warn);
    String id = solverOption.id(modelFile());
    Policy policy = solver(id).solveAround(model(), market.state(), progress());
    Ladder ladder = Ladder.of(model(), id, policy, market);
    ladder.limitWarnings().forEach(this::warn);
    if (isJson()) {
      // The text shows these itself, beside the value.
      ladder.policyWarnings().forEach(this::warn);
      LadderJson.of(ladder, warnings()).print(out());
    } else {
      LadderText.print(ladder, out());
    }
    return 0;
  }
}
