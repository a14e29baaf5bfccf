import { describeLuaCases } from "./support/luas";

describeLuaCases("luajit");
