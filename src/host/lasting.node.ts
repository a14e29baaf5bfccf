/** Node loads a package once. */
export const lasting = <Value>(_name: string, offered: Value): Value => offered;
