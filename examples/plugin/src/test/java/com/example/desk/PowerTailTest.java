package com.example.desk;

import io.troymm.intensity.KernelProvider;
import io.troymm.testkit.KernelContract;

class PowerTailTest extends KernelContract {
  @Override
  protected KernelProvider provider() {
    return new PowerTailProvider();
  }
}
