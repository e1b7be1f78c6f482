package com.example.desk;

import io.troymm.cost.CostProvider;
import io.troymm.testkit.CostContract;

class ThinBookTest extends CostContract {
  @Override
  protected CostProvider provider() {
    return new ThinBookProvider();
  }
}
