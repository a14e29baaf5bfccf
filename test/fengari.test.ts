import { describeLuaCases } from "./support/luas";

describeLuaCases("fengari");
