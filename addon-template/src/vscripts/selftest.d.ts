export function report(this: void): void;
