import { cell } from "./cell.ts";

const { PI, sqrt } = Math;
const EI = 210e9 * 1845e-8;

cell("section-round", ({ example, gives, fails }) => {
  example({ A: PI * 0.05 ** 2, I: (PI * 0.05 ** 4) / 4, W: (PI * 0.05 ** 3) / 4, W_p: (PI * 0.05 ** 3) / 2 });
  gives("d = 550 mm, d_i = 426 mm, k_W = 0.1", { A: 95052.03e-6, W: 1.064958e-2 });
  fails("d = 50 mm, d_i = 60 mm", "bore_ok");
});

cell("section-rectangle", ({ example, gives, fails }) => {
  example({ A: 7200e-6, I_x: 864e-8, W_x: 144e-6, W_y: 72e-6 });
  gives("b = 6 cm, h = 12 cm, b_i = 4 cm, h_i = 9 cm", { A: 36e-4, I_x: 621e-8, I_y: 168e-8 });
  fails("b = 6 cm, h = 12 cm, b_i = 7 cm, h_i = 9 cm", "hole_ok");
});

cell("section-i", ({ example, gives }) => {
  const byParallelAxes = (5.6 * 183 ** 3) / 12 + 2 * ((100 * 8.5 ** 3) / 12 + 850 * 95.75 ** 2);
  example({ A: 2724.8e-6, I_x: byParallelAxes * 1e-12, W_x: (byParallelAxes / 100) * 1e-9 });
  gives("h = 12 cm, b = 6 cm, t_w = 6 cm, t_f = 1 cm", { I_x: 864e-8, W_y: 72e-6 });
});

cell("section-keyed", ({ example, gives, fails }) => {
  example({ W: (6750 * PI - 2949.45) * 1e-9, W_p: (13500 * PI - 2949.45) * 1e-9 });
  gives("d = 200 mm, b = 50 mm, t = 17 mm", { W: 714234e-9, W_p: 1499632e-9 });
  fails("d = 40 mm, b = 30 mm, t = 5 mm", "keyway_ok");
});

cell("bending-stress", ({ example, gives, fails }) => {
  example({ sigma: 22e3 / 185e-6, W_req: 137.5e-6 });
  gives("M = -12146.44 N*m, W = 219700 mm^3, sigma_allow = 270 MPa", { sigma: 55.2865e6 });
  fails("M = -20 kN*m, W = 100 cm^3, sigma_allow = 160 MPa", "strength_ok");
});

cell("beam-simply-supported", ({ example, gives, fails }) => {
  example({ R_A: 8e3, R_B: 4e3, M_max: 16e3, x_max: 2 });
  gives("L = 6 m, F = 0 kN, a = 1 m, q = 5 kN/m", { M_max: 22.5e3, x_max: 3, "V(6 m)": -15e3, "M(1 m)": 12.5e3 });
  // Away from the point load, the peak is the nearer reaction squared over 2q.
  gives("L = 6 m, F = 6 kN, a = 1 m, q = 5 kN/m", { R_B: 16e3, M_max: 25.6e3, x_max: 2.8 });
  gives("L = 6 m, F = 6 kN, a = 5 m, q = 5 kN/m", { R_A: 16e3, M_max: 25.6e3, x_max: 3.2 });
  gives("L = 6 m, F = 60 kN, a = 2 m, q = 5 kN/m", { M_max: 100e3, x_max: 2 });
  fails("L = 6 m, F = 6 kN, a = 7 m", "position_ok");
});

cell("beam-simply-supported-deflection", ({ example, gives, fails }) => {
  example({ w_max: (12e3 * 2 * 32 ** 1.5) / (9 * sqrt(3) * 6 * EI) });
  const beam = "L = 4 m, F = 10 kN, a = 2 m, q = 3 kN/m, I = 1845 cm^4";
  gives(`${beam}, w_allow = 10 mm`, { w_max: (10e3 * 64) / (48 * EI) + (5 * 3e3 * 256) / (384 * EI) });
  fails(`${beam}, w_allow = 5 mm`, "deflection_ok");
});

cell("beam-cantilever", ({ example, gives, fails }) => {
  example({ R: 5e3, M_max: 10e3 });
  gives("L = 3.05 m, F = 100 kN, a = 3.87 m, q = 24.7 kN/(3.05 m)", {
    M_max: 424667.5,
    "M(1.505 m)": 246165.5,
    "V(0 m)": 124.7e3,
  });
  fails("L = 2 m, F = -5 kN, a = 2 m, q = 5 kN/m", "loads_ok");
});

cell("beam-cantilever-deflection", ({ example, gives, fails }) => {
  example({ w_max: (5e3 * 8) / (3 * EI), theta: (5e3 * 4) / (2 * EI) });
  const beam = "L = 2 m, F = 5 kN, q = 1 kN/m, I = 1845 cm^4, w_allow = 8 mm";
  gives(`${beam}, a = 1 m`, { w_max: (5 * 5e3 * 8) / (48 * EI) + (1e3 * 16) / (8 * EI) });
  fails(`${beam}, a = 3 m`, "loads_ok");
});
