// Answers each message after the time that it names. A hidden tab's own timers fire only once a second.

export interface TimerRequest {
  readonly id: number;
  readonly milliseconds: number;
}

onmessage = ({ data }: MessageEvent<TimerRequest>): void => {
  setTimeout(() => postMessage(data.id), data.milliseconds);
};
