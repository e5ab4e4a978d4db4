const SLICES = 10;

/**
 * A time limit for a child process. It is counted in slices, so that a stretch in which the runner itself
 * is busy or suspended, and reads no output, costs the child one slice at most.
 */
export class Deadline {
  private timer: NodeJS.Timeout;
  private slices = 0;

  constructor(
    private milliseconds: number,
    private readonly onExpiry: () => void,
  ) {
    this.timer = this.startTimer();
  }

  restart(milliseconds: number): void {
    this.slices = 0;
    if (milliseconds === this.milliseconds) return void this.timer.refresh();
    this.cancel();
    this.milliseconds = milliseconds;
    this.timer = this.startTimer();
  }

  cancel(): void {
    clearInterval(this.timer);
  }

  private startTimer(): NodeJS.Timeout {
    const tick = (): void => {
      if (++this.slices < SLICES) return;
      this.cancel();
      this.onExpiry();
    };
    return setInterval(tick, Math.ceil(this.milliseconds / SLICES));
  }
}
