/** The runtime's own JSON reader, where it has one. Gives nothing for text that ours must judge. */
export const parseNatively: (text: string) => { value: unknown } | undefined = () => undefined;
