package io.troymm.desk;

import io.troymm.desk.conditions.Conditions;
import io.troymm.desk.conditions.Repertoire;
import io.troymm.desk.engine.Engine;
import io.troymm.desk.engine.Recorder;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** Solves for the conditions that a desk wants, outside its lock, and gives it the policy. */
final class PolicyFollower {
  private final Object lock;
  private final Engine engine;
  private final Recorder recorder;
  private final boolean isInline;
  private @Nullable Thread thread;
  private volatile boolean isStopped;

  PolicyFollower(Object lock, Engine engine, Recorder recorder, boolean isInline) {
    this.lock = lock;
    this.engine = engine;
    this.recorder = recorder;
    this.isInline = isInline;
  }

  /** Starts the thread, if the strategy in force can need one. For the holder of the lock. */
  void start() {
    if (thread == null && !isInline && engine.strategy().solver().isPresent()) {
      thread = new Thread(this::run, "troy-desk-solver");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** Sets about a policy if other conditions are wanted. For the holder of the lock. */
  void poll() {
    if (engine.conditions().hasChanged()) {
      if (isInline) {
        follow();
      } else {
        LockSupport.unpark(thread);
      }
    }
  }

  /** Drops a solve that is under way. For the holder of the lock. */
  void stop() {
    isStopped = true;
    LockSupport.unpark(thread);
  }

  private void run() {
    while (!isStopped) {
      if (!follow()) {
        LockSupport.park();
      }
    }
  }

  /** Solves on the calling thread, and returns whether there was anything to do. */
  boolean follow() {
    Repertoire repertoire;
    Conditions wanted;
    synchronized (lock) {
      if (!engine.conditions().takeChange()) {
        return false;
      }
      repertoire = engine.repertoire();
      wanted = engine.conditions().wanted(engine.strategy());
    }
    Repertoire.Solved solved =
        isInline ? repertoire.solveForManyPaths(wanted) : repertoire.solve(wanted);
    synchronized (lock) {
      if (!isStopped && repertoire.equals(engine.repertoire())) {
        recorder.prepare();
        if (engine.follow(solved)) {
          recorder.follow(wanted);
        }
      }
    }
    return true;
  }
}
