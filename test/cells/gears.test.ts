import { cell } from "./cell.ts";

const { PI, sqrt, cbrt, sin, cos, tan } = Math;
const beta = (12 * PI) / 180;

cell("gear-geometry", ({ example, gives, fails }) => {
  example({ u: 4, a: 0.2 / cos(beta), d_a1: 0.08 / cos(beta) + 0.008, d_f2: 0.32 / cos(beta) - 0.01 });
  gives("m_n = 4 mm, z_1 = 21, z_2 = 63, beta = 28 deg, k_a = 0.9, k_f = 1.05", {
    a: 0.1902718,
    d_a2: 0.2926077,
    d_f1: 0.08673588,
  });
  fails("m_n = 4 mm, z_1 = 20.5, z_2 = 63, beta = 0 deg", "teeth_ok");
});

cell("gear-mesh", ({ example, gives, fails }) => {
  const axialPitch = (PI * 4) / sin(beta);
  example({ eps_alpha: 1.68 * cos(beta), eps_beta: 70 / axialPitch });
  gives("m_n = 6 mm, z_1 = 18, z_2 = 64, beta = acos(0.984), b = 100 mm", {
    eps_alpha: 1.625787,
    eps_beta: 0.945213,
    z_v1: 18.8924,
    z_v2: 67.17299,
  });
  // The exact ratio is the path of contact over the base pitch.
  const alpha = PI / 9;
  const path = (z) => sqrt((z / 2 + 1) ** 2 - ((z / 2) * cos(alpha)) ** 2) - (z / 2) * sin(alpha);
  const exact = (path(25) + path(75)) / (PI * cos(alpha));
  gives("m_n = 2 mm, z_1 = 25, z_2 = 75, beta = 0 deg, b = 20 mm", { eps_alpha: exact }, 0.01);
  fails("m_n = 2 mm, z_1 = 12, z_2 = 75, beta = 0 deg, b = 20 mm", "undercut_ok");
});

cell("gear-forces", ({ example, gives }) => {
  const F_t = 300 / 0.040895;
  const normal = F_t / (cos(PI / 9) * cos(beta));
  example({ F_t, F_r: normal * sin(PI / 9), F_a: F_t * tan(beta) });
  gives("T = 77.69 N*m, d = 95.13588 mm, beta = 28 deg, alpha_n = 27 deg", { F_r: 942.5008, F_a: 868.4106 });
});

cell("gear-contact", ({ example, gives, fails }) => {
  const load = (7336 * 1.07 * 1.1 * 1.03 * 1.25) / (70 * 81.79 * 1.643);
  example({ sigma_H: 275e6 * 1.77 * cos(beta) * sqrt(load) });
  gives(
    `F_t = 6670.791 N, b = 100 mm, d_1 = 109.7561 mm, u = 64/18, beta = acos(0.984), eps_alpha = 1.625787,
    K_Halpha = 1.13, K_Hbeta = 1.33, K_Hv = 1.01, sigma_HP = 413 MPa`,
    { sigma_H: 408.4005e6 },
  );
  // One pair of spur teeth at the pitch point is two Hertz cylinders.
  const pair = "F_t = 5 kN, b = 50 mm, d_1 = 100 mm, u = 3, eps_alpha = 1, K_Halpha = 1, K_Hbeta = 1, K_Hv = 1";
  const radius = 0.05 * sin(PI / 9) * 0.75;
  const hertz = sqrt(((5000 / cos(PI / 9) / 0.05) * (215e9 / 1.82)) / (PI * radius));
  gives(`${pair}, beta = 0 deg, sigma_HP = 600 MPa`, { sigma_H: hertz }, 0.01);
  fails(`${pair}, beta = 0 deg, sigma_HP = 500 MPa`, "contact_ok");
  fails(`${pair}, beta = 3 deg, sigma_HP = 600 MPa`, "helix_ok");
});

cell("gear-bending", ({ example, gives, fails }) => {
  const nominal = ((7336e6 * 1.22 * 1.2 * 1.08) / 280 / 1.643) * (128 / 140);
  example({ sigma_F1: 4.05 * nominal, sigma_F2: 3.6 * nominal });
  const teeth = `F_t = 6670.791 N, b = 100 mm, m_n = 6 mm, eps_alpha = 1.625787, Y_F1 = 4.15, Y_F2 = 3.79,
    K_Falpha = 1.35, K_Fbeta = 1.65, K_Fv = 1.04, sigma_FP1 = 248 MPa`;
  gives(`${teeth}, sigma_FP2 = 199 MPa, beta = acos(0.984), k_eps = 0.95`, {
    sigma_F1: 64.13182e6,
    sigma_F2: 58.56858e6,
  });
  gives(`${teeth}, sigma_FP2 = 199 MPa, beta = 0 deg`, { Y_beta: 1, Y_eps: 1 });
  fails(`${teeth}, sigma_FP2 = 90 MPa, beta = 0 deg`, "wheel_ok");
});

cell("gear-allowable-contact", ({ example, gives }) => {
  example({ sigma_HP: (670e6 / 1.1) * sqrt(cbrt(2.5)) });
  gives("sigma_Hlim = 1050 MPa, N_E = 3.55e9, N_0 = 1.2e8, S_H = 1.2, Z_R = 0.95", { sigma_HP: 831.25e6 });
  gives("sigma_Hlim = 1050 MPa, N_E = 100, N_0 = 1.2e8", { K_HL: 1.8 });
});

cell("gear-allowable-bending", ({ example, gives }) => {
  example({ sigma_FP: 540e6 / 1.75 });
  gives("sigma_Flim = 700 MPa, N_E = 4e6/1.2^9, m = 9, K_FC = 0.75", { K_FL: 1.2, sigma_FP: 360e6 });
  gives("sigma_Flim = 700 MPa, N_E = 100", { K_FL: 1.63 });
});

const contactModulus = 210e9 / (2 * 0.91);

cell("hertz-point", ({ example, gives, fails }) => {
  const peak = (F, R) => (1.5 * F) / (PI * cbrt((3 * F * R) / (4 * contactModulus)) ** 2);
  example({ p_max: peak(100e3, sqrt(0.315 * 0.4)) });
  gives("F = 100 N, R_1 = 10 mm, R_2 = 10 mm, p_allow = 4 GPa", { p_max: peak(100, 0.01) });
  gives("F = 306.1916 kN, R_1 = 500 mm, R_2 = 350 mm, p_allow = 2200 MPa, K_t = 1.08", { p_max: 1784.054e6 });
  fails("F = 100 N, R_1 = 10 mm, R_2 = 50 mm, p_allow = 4 GPa", "ratio_ok");
});

cell("hertz-line", ({ example, gives, fails }) => {
  const peak = (F, l, R) => sqrt((F * contactModulus) / (PI * l * R));
  example({ p_max: peak(50e3, 0.06, 0.125) });
  const roller = "F = 5 kN, l = 20 mm, R = 30 mm, p_allow = 2 GPa";
  gives(`${roller}, kappa = 1/(60 mm)`, { R_eq: 0.02, p_max: peak(5e3, 0.02, 0.02) });
  gives(`${roller}, kappa = -1/(60 mm)`, { R_eq: 0.06 });
  fails(`${roller}, kappa = -1/(30.01 mm)`, "narrow_ok");
});
