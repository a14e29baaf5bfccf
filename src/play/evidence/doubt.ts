// A script's error is the addon's only if a real game could be in the same state, and we staged that state.
// So an error is in doubt wherever we can name something that would have prevented it, and that we may have left out.

export interface Doubt {
  /** What could have prevented the error. */
  reason: string;
  /** A situation that is staged to take something away explains it, if the ordinary fight or match had no such error. */
  isSettledBy?: "another-target" | "another-lineup";
}

const MARK = "; in doubt: ";
const REMEDY = 'To be sure, stage that in a test, or in the script that "setup" names in dotakv.json.';

export const withDoubt = (message: string, { reason }: Doubt): string => `${message}${MARK}${reason}. ${REMEDY}`;

/** The error's own words. */
export const withoutDoubt = (message: string): string => message.split(MARK)[0];

export const hasDoubt = (message: string): boolean => message.includes(MARK);
