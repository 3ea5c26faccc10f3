/* What people paste from other programs: each text, and the system that it must become. */

#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "text/read.h"
#include "text/write.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

/* An ellipse and a hyperbola in these two unknowns. */
#define IN(x, y) x "," y ": 3*" y "^2+" x "^2-7, " x "*" y "-2"
#define XY IN("x", "y")
#define MOD11 "x,y mod 11: 3*y^2+x^2+4, x*y+9"

/* The outcome is the unknowns, the polynomials, and " | " before each warning; or the message.
 * Where it has a warning or a message, only its beginning is given. */
typedef struct {
    const char *text, *outcome;
} example;

static tri_ctx *ctx;

static void write_system(FILE *out, const tri_system *system)
{
    const tri_ring *R = system->ring;
    for (size_t i = 0; i < R->variables; i++)
        fprintf(out, "%s%s", i ? "," : "", R->names[i]);
    if (R->p)
        fprintf(out, " mod %ju", (uintmax_t)R->p);
    for (size_t i = 0; i < system->count; i++)
        fprintf(out, "%s %s", i ? "," : ":", tri_write(&ctx->scratch, R, system->polys + i));
    for (size_t i = 0; i < system->warning_count; i++)
        fprintf(out, " | %s", system->warnings[i]);
}

static bool holds(example e, tri_read_options options)
{
    TRI_SCOPE(ctx);
    char *outcome;
    size_t length;
    FILE *out = open_memstream(&outcome, &length);
    tri_system system;
    const tri_status status =
        tri_read(&system, &ctx->scratch, "f", e.text, strlen(e.text), options);
    if (status)
        fputs(tri_ctx_error(ctx), out);
    else
        write_system(out, &system);
    fclose(out);
    const bool whole = !status && !strchr(e.outcome, '|');
    const bool same = !strncmp(outcome, e.outcome, strlen(e.outcome) + whole);
    if (!same)
        print_error("%s\n  gave %s\n  not  %s\n", e.text, outcome, e.outcome);
    free(outcome);
    return same;
}

static void expect_all(const example *examples, size_t count)
{
    size_t failures = 0;
    for (size_t i = 0; i < count; i++)
        failures += !holds(examples[i], (tri_read_options){0});
    assert_int_equal(failures, 0);
}

static void phcpack(void **state)
{
    (void)state;
    static const example examples[] = {
        {"2\n x**2 + 3*y**2 - 7;\n x*y - 2;\n", XY},
        {"  2 2\n + 1.0E+00*x^2\n + 3.0E+00*y^2 - 7;\n x*y - 2;\n\nTITLE : Bézout's bound; 50% "
         "\\of $it",
         XY},
        {"2\nx^2+3*y^2-7;x*y-2;\nThis system has four solutions; all are real.\n", XY},
        {"2\nx^2+3*y^2-7;\nx*y-2;\n\nTHE SOLUTIONS :\n4 2\n=====\n x : 2.0E+00 0.0E+00\n", XY},
        {"2\n(1.0 + 0.0E+00*i)*x^2+3*y^2-7;\nx*y-2;", XY},
        {"2\nx^2+3*y^2-7;\nx*y-2", XY},
        {"1\n-x^2+2;", "x: -x^2+2"},
        {"2\nx^2+3*y^2-7\nx*y-2", XY " | f:1:1: this number was read as the count"},
        {"1\n+x^2,\ny", "x,y: x^2+1, y | f:1:1: this number was read as part"},
        {"3\nx-1;\ny-1;", "f:1:1: this line counts 3 equations, but fewer follow"},
        {"1\nx-1;\ny-1;", "f:1:1: this line counts 1 equations, but more follow"},
        {"1\nx+*1;\nTITLE : none", "f:2:3: expected a number"},
    };
    expect_all(examples, COUNT(examples));
}

static void names(void **state)
{
    (void)state;
    static const example examples[] = {
        {"x(1)^2+3*x(2)^2-7, x(1)x(2)-2", IN("x(1)", "x(2)")},
        {"x(1),x(2)\n0\nx(1)^2+3*x(2)^2-7, x(1)*x(2)-2", IN("x(1)", "x(2)")},
        {"c[1]^2+3c[2]^2-7, c[1]c[2]-2", IN("c[1]", "c[2]")},
        {"a[1, 1]^2+3a[1,2]^2-7, a[1,1] a[1, 2]-2", IN("a[1,1]", "a[1,2]")},
        {"x[[1]]^2+3 x[[2]]^2==7, x[[1]] x[[2]]==2", IN("x[1]", "x[2]")},
        {"x_{1}^{2}+3x_2^2=7, x_{1}x_{2}=2", IN("x_1", "x_2")},
        {"x_{1},x_{2}\n0\nx_1^2+3x_2^2=7, x_1x_2=2", IN("x_1", "x_2")},
        {"Subscript[x, 1]^2+3 Subscript[x, 2]^2==7, Subscript[x, 1] x_2==2", IN("x_1", "x_2")},
        {"α² + 3β² = 7, αβ = 2", IN("α", "β")},
        {"λ₁^2 + 3λ₂^2 = 7, λ₁λ₂ = 2", IN("λ1", "λ2")},
        {"alpha^2 + 3 beta^2 = 7, alpha beta = 2", IN("alpha", "beta")},
        {"\\[Alpha]^2 + 3 \\[CapitalOmega]^2 == 1", "Ω,α: α^2+3*Ω^2-1"},
        {"v_x^2+3v_y^2=7, v_x v_y=2", IN("v_x", "v_y")},
        {"a_1b+c(1)d", "a_1,b,c(1),d: c(1)*d+a_1*b"},
        {"1e2(2)", "x: 200"},
        {"x1y1-2", "x1,y1: x1*y1-2"},
        {"x\xB2+3y\xB2 \x96 7, x\xB7y-2", XY},
        {"x,y\n0\nx(2)+y(3)", "x,y: 3*y+2*x"},
        {"high^2+3*low^2-7, high*low-2",
         IN("high", "low") " | f:1:1: 'high' was read as one unknown"},
        {"x2-5,y3-7",
         "x2,y3: x2-5, y3-7 | f:1:1: 'x2' was read as the name of an unknown; for a power"},
        {"3x(2)-5",
         "x(2): 3*x(2)-5 | f:1:2: 'x(2)' was read as the name of an unknown; for a product"},
        {"z^2+2*I", "I,z: z^2+2*I | f:1:7: 'I' was read as an unknown; for the imaginary"},
        {"z+2im", "im,z: z+2*im | f:1:4: 'im' was read as an unknown; for the imaginary"},
        {"I,z\n0\nz+I", "I,z: z+I"},
        {"z\n0\nz+I", "f:3:3: unknown name 'I'; for the imaginary unit"},
        {"x+x(2)", "f:1:3: 'x' with and without an index"},
        {"x^2_1", "f:1:4: an index must follow its letter"},
        {"x*sqrt(2)", "f:1:3: 'sqrt' is not a variable"},
        {"2*Pi*x", "f:1:3: unknown name 'Pi'"},
        {"α+π", "f:1:3: unknown name 'π'"},
        {"find the roots", "f:1:1: unknown name 'find'"},
    };
    expect_all(examples, COUNT(examples));
}

static void lists_and_labels(void **state)
{
    (void)state;
    static const example examples[] = {
        {"{x^2+3y^2==7, x y==2}, {x, y}", XY},
        {"{x^2+3y^2==7, x y==2}, {y, x}, Reals", "y,x: x^2+3*y^2-7, y*x-2"},
        {"x^2+3y^2=7\nxy=2\n[x, y]", XY},
        {"x,y\n0\n{x^2+3y^2=7, xy=2}, {x, y};", XY},
        {"[x^2+3y^2-7, xy-2], (x, y)", XY " | f:1:21: this was read as the list of unknowns"},
        {"x^2+3y^2=7, xy=2, x, y", XY " | f:1:19: this was read as the list of unknowns"},
        {"x^2+y^2=1, y", "x,y: y^2+x^2-1, y"},
        {"x,y\n7\n[x-1, y], [x, y]", "x,y mod 7: x+6, y, x, y | f:3:11: each of these names"},
        {"{x+a==1}, {x}", "f:1:4: unknown name 'a'; list it among the unknowns"},
        {"(x^2+3y^2-7, xy-2)", XY},
        {"(x^2+3y^2=7) && (xy=2)", XY},
        {"x^2+3y^2=7 and xy=2.", XY},
        {"<x^2+3y^2-7, xy-2>", XY},
        {"[\"x^2+3*y^2-7\", \"x*y-2\"]", XY},
        {"{x^2+3y^2-7, x y-2} == {0, 0}", XY},
        {"```text\nx^2+3y^2=7\nxy=2\n```", XY},
        {"(1) x^2+3y^2=7\n(2) xy=2", XY " | f:1:1: this was read as the number of an equation"},
        {"x^2+3y^2=7,  (1)\nxy=2.  (2)", XY " | f:1:14: this was read as the number"},
        {"f1 = x^2+3*y^2-7\nf2 = x*y-2", XY " | f:1:1: 'f1' was read as a label"},
        {"f = x^2+3*y^2-7,\ng = x*y-2", XY " | f:1:1: 'f' was read as a label"},
        {"f(x,y) = x^2+3y^2-7 = 0\ng(x,y) = xy-2 = 0", XY},
        {"eq1: x^2+3*y^2=7$\neq2: x*y=2$\nsolve([eq1,eq2],[x,y]);", XY},
        {"f(x) = x^2-2", "x: x^2-2 | f:1:1: 'f' was read as a label"},
        {"f(x) = x^2-2\nf(x) = 1", "x: x^2-3"},
        {"f = x^2, x = 2", "f,x: -x^2+f, x-2 | f:1:1: 'f' was read as an unknown"},
        {"f,x\n0\nf = x^2", "f,x: -x^2+f"},
        {"p = q^2, p+q = 2", "p,q: -q^2+p, q+p-2"},
        {"p = q^2, p+q == 2", "p,q: -q^2+p, q+p-2"},
        {"y = x^2\n-x+y == 1", "x,y: y-x^2, y-x-1"},
        {"f = x^2\n + 3y^2-7 \ng = xy-2", XY " | f:1:1: 'f' was read as a label"},
        {"p = q = 1", "f:1:7: a second '='"},
        {"A = x+y; B = xy", "A,B,x,y: -y-x+A, -x*y+B | f:1:1: 'A' was read as an unknown"},
        {"_[1]=x^2+3y^2-7\n_[2]=xy-2", XY " | f:1:1: '_[1]' was read as a label"},
        {"x^2+3y^2-7, xy-2\nx, y", XY " | f:2:1: this was read as the list of unknowns"},
        {"y = x^2, z = x^3", "x,y,z: y-x^2, z-x^3"},
        {"p = 2, q = 3", "p,q: p-2, q-3"},
        {"x == 1, y = 2", "x,y: x-1, y-2"},
        {"solve x^2+3y^2=7, xy=2 for x, y", XY},
    };
    expect_all(examples, COUNT(examples));
}

static void mathematica(void **state)
{
    (void)state;
    static const example examples[] = {
        {"Solve[{x^2 + 3.` y^2 == 0.7*^1, x y == 2.`15.9}, {x, y}]", XY},
        {"NSolve[x^2 + 3 y^2 == 7 && x y == 2, {x, y}, Reals, WorkingPrecision -> 30]", XY},
        {"In[1]:= eqs = {x^2 + 3 y^2 == 7,\n x y == 2}\n\nOut[1]= {x^2}\n\nIn[2]:= Solve[eqs] // N",
         XY},
        {"a = 3; (* ∈ ℚ *) f[x_, y_] := x^2 + a y^2 - 7;\n{x, y} /. NSolve[{f[x, y], x y - 2} == "
         "0, {x, y}]",
         XY},
        {"Solve[{x^2 + 3 y^2 == 7, x y == 2}, {x, y}, Modulus -> 11]", MOD11},
        {"GroebnerBasis[{x^2 + 3 y^2 - 7, x y - 2}, {x, y}]", XY},
        {"NSolve[x^2 + 3 y^2 \\[Equal] 7 \\[And] x y == 2, {x, y}, 20]", XY},
        {"Solve[D[x^3, {x, 2}] == 25*^-1, x]", "x: 6*x-5/2"},
        {"Solve[x == 1, x, Integers]", "x: x-1 | f:1:18: this domain was left out"},
        {"Solve[x == 1, x]\nSolve[x == 2, x]", "x: x-1 | f:2:1: only the first call"},
        {"Solve[{x == 1 || x == 2}, x]", "f:1:15: expected an operator"},
        {"Solve[{x == 1.*^2,\n Sin[y] == 0}, {x, y}]", "f:2:2: 'Sin' is not a variable"},
        {"f[x_] := x^2; Solve[f[y] == 1, y]", "f:1:21: 'f' can be used only"},
        {"Solve[{x == 1, {x}]", "f:1:1: the parenthesis of this call is not closed"},
    };
    expect_all(examples, COUNT(examples));
}

static void maple_and_matlab(void **state)
{
    (void)state;
    static const example examples[] = {
        {"eq1 := x^2 + 3*y^2 = 7;\neq2 := x*y = 2;", XY},
        {"> restart: Digits := 30:\n> f := x^2+3*y^2-7; g := x*y-2;\n      2\n f := x\n> "
         "fsolve({f, g}, {x, y}, complex);",
         XY},
        {"sys := {x^2+3*y^2=7, x*y=2}: vars := [x, y]: sols := evalf(solve(sys, vars));", XY},
        {"eqs := x^2+3*y^2=7, x*y=2; solve({eqs});", XY},
        {"F := [x^2+3*y^2-7, x*y-2]: vars := [x, y]:", XY},
        {"f := (x,y) -> x^2+3*y^2-7: solve({f(x,y), x*y-2});", XY},
        {"with(Groebner): Groebner:-Basis([x^2+3*y^2-7, x*y-2], plex(x,y), characteristic=11);",
         MOD11},
        {"RootFinding:-Isolate([x^2+3*y^2-7, x*y-2], [x,y]);", XY},
        {"RootFinding[Isolate]([x^2+3*y^2-7, x*y-2], [x,y]);", XY},
        {"function F = two(x)\nF(1) = x(1)^2+3*x(2)^2-7;\nF(2) = x(1)*x(2)-2;\nend",
         IN("x(1)", "x(2)")},
        {"msolve({x^2+3*y^2=7, x*y=2}, 11);", MOD11},
        {"fsolve({x=2}, {x=1});", "x: x-2 | f:1:15: this argument was left out"},
        {"C1 = x^2 + 3*y^2 == 7;\nC2 = x*y == 2;", XY},
        {"clear; clc\nsyms x y % two\neq1 = x.^2 + ...\n 3*y.^2 == 7;\neq2 = x.*y == 2;\n[sx, sy] "
         "= solve([eq1 eq2], [x y]);\ndouble(sx)",
         XY},
        {">> syms x y\n>> S = vpasolve(x^2+3*y^2 == 7, x*y == 2, x, y)\nS =\n struct", XY},
        {"solve('x^2+3*y^2=7', 'x*y=2', 'Real', true)", XY},
        {"syms w h\nf = w^2+3*h^2-7;\ng = w*h-2;", IN("w", "h")},
        {"F = @(x) [x(1)^2+3*x(2)^2-7; x(1)*x(2)-2];", IN("x(1)", "x(2)")},
        {"f := x+a; a := 1;", "f:1:8: 'a' is used before it is defined"},
        {"f := x+;\ng := 1;\nsolve(f*g);", "f:1:8: expected a number"},
        {"assume(x > 0); solve(x^2 = 1);", "f:1:1: this statement is not understood"},
        {"x % 7", "f:1:3: expected an operator"},
    };
    expect_all(examples, COUNT(examples));
}

static void python_and_julia(void **state)
{
    (void)state;
    static const example examples[] = {
        {"[Eq(x**2 + 3*y**2, 7), Eq(x*y, 2)]", XY},
        {"from sympy import *\nx, y = symbols('x y', real=True)\ne1 = Eq(x**2 + 3*y**2, 7)\ne2 = "
         "Eq(x*y, 2)\nprint(solve((e1, e2), (x, y), dict=True))",
         XY},
        {"import sympy as sp\nx, y = sp.symbols(\"x, y\")\nsp.solve([x**2 + 3*y**2 - 7, "
         "sp.Rational(2, 2)*x*y - S(4)/2], x, y)",
         XY},
        {">>> f = x**2 + 3*y**2 - 7\n>>> f\nx**2\n>>> nonlinsolve([f, x*y - 2], [x, y])\n{(2, 1)}",
         XY},
        {"f = x**3\nsolve(f.diff(x) - 1)", "x: 3*x^2-1"},
        {"F = [x]\nF.append(y)\nsolve(F)", "f:2:1: this statement is not understood"},
        {"sage: var('x y')\n(x, y)\nsage: solve([x^2+3*y^2==7, x*y==2], x, y)", XY},
        {"R.<x,y> = PolynomialRing(QQ, 2, order='lex')\nI = R.ideal(x^2+3*y^2-7, "
         "x*y-2)\nI.dimension()\nI.variety(QQbar)",
         XY},
        {"p = 11\nR.<x,y> = GF(p)[]\nideal([x^2+3*y^2-7, x*y-2]).variety()", MOD11},
        {"R = PolynomialRing(GF(11), ['x', 'y'])\nx, y = R.gens()\nI = Ideal(x^2+3*y^2-7, x*y-2)",
         MOD11},
        {"R = PolynomialRing(QQ, 2, 'x')\nideal(x0^2+3*x1^2-7, x0*x1-2)", IN("x0", "x1")},
        {"R.<x,y> = QQ[]\nI = (x^2+3*y^2-7, x*y-2)*R", XY},
        {"R.<x,y> = QQ['x','y']; I = R*[x^2+3*y^2-7, x*y-2]", XY},
        {"R.<x> = GF(2^2)[]\nx", "f:1:9: the characteristic 4 is not prime"},
        {"[2//2*x^2 + 6 // 2*y^2 - 7, x*y - 2]", XY},
        {"using HomotopyContinuation\n@var x y\nF = System([x^2 + 3y^2 - 7, x*y - 2]; variables = "
         "[x, y])\nresult = solve(F)",
         XY},
        {"@polyvar x[1:2]\nsolve([x[1]^2+3x[2]^2-7\n x[1]*x[2]-2], x)", IN("x[1]", "x[2]")},
        {"julia> R, (x, y) = polynomial_ring(GF(11), [\"x\", \"y\"])\njulia> I = ideal(R, "
         "[x^2+3y^2-7, x*y-2])",
         MOD11},
        {"@variables x y\neqs = [x^2 + 3y^2 ~ 7, x*y ~ 2]", XY},
    };
    expect_all(examples, COUNT(examples));
}

static void rings_and_ideals(void **state)
{
    (void)state;
    static const example examples[] = {
        {"ring r=0,(x,y),lp;\nideal I=x2+3y2-7,xy-2;", XY},
        {"LIB \"solve.lib\"; // ∞\nring r = 11, (x,y), dp;\npoly f = x2\n +3*y^2-7; /* ; */ poly g "
         "= xy-2;\nideal i = f,\n g;\nideal j = std(i); vdim(j); j;\nsolve(j);",
         MOD11},
        {"ring r=0,(x(1..2)),dp; ideal I=x(1)^2+3*x(2)^2-7,x(1)*x(2)-2; std(I); quit;",
         IN("x(1)", "x(2)")},
        {"ring r=0,(x1,x2),dp; ideal I=x1^2+3*x2^2-7,x1*x2-2;", IN("x1", "x2")},
        {"ring r=0,(x,y,z),dp; ideal I=1/2x2y3,z;", "x,y,z: 1/2*x^2*y^3, z"},
        {"ring r=0,x,dp; poly f=2x^2;",
         "x: 2*x^2 | f:1:24: this power was read as that of the last"},
        {"ring r=0,x,dp; poly f=x; poly g=x+1; ideal I=g;", "x: x+1 | f:1:21: 'f' was left out"},
        {"ring r=(0,a),(x,y),dp; ideal I=x-a;", "f:1:8: these coefficients are not supported"},
        {"ring r=0,(x,y),dp;\nideal I=x2y3+z;", "f:2:14: unknown name 'z'"},
        {"R = QQ[x,y] -- a ring\nI = ideal(x^2+3*y^2-7, x*y-2)\ndegree I\ngens gb I", XY},
        {"i1 : kk = ZZ/11;\n\ni2 : R = kk[x,y,MonomialOrder=>Lex]\n\no2 = R\n\ni3 : I = ideal "
         "\"x2+3y2-7,xy-2\"\n\n     2\no3 = ideal (x )",
         MOD11},
        {"R = QQ[x_1..x_2]; ideal {x_1^2+3*x_2^2-7, x_1*x_2-2}", IN("x_1", "x_2")},
        {"R = QQ[x,y]/(x^2); ideal(y)", "f:1:5: these coefficients are not supported"},
        {"P<x,y> := PolynomialRing(Rationals(), 2);\nI := ideal<P | x^2+3*y^2-7, x*y-2>; // "
         "two\nVariety(I);",
         XY},
        {"P<x> := PolynomialRing(Rationals()); Variety(ideal<P|x>, AlgebraicClosure());", "x: x"},
        {"K := GF(11); P<x,y> := PolynomialRing(K, 2, \"grevlex\");\nGroebnerBasis([x^2+3*y^2-7, "
         "x*y-2]);",
         MOD11},
    };
    expect_all(examples, COUNT(examples));
}

static void latex(void **state)
{
    (void)state;
    static const example examples[] = {
        {"\\begin{align*} x^{2} + 3y^{2}&=7 \\label{a}\\\\ \\frac{2}{2} x \\cdot y&=2. "
         "\\end{align*}",
         XY},
        {"\\[\n\\begin{cases}\nx^2 + 3\\,y^2 = 7, \\\\[2pt] % first\nxy = "
         "\\dfrac42\n\\end{cases}\n\\]",
         XY},
        {"$$\\left\\{\\begin{array}{rcl} x^2 &+& 3y^2 = 7\\\\ xy &=& 2 \\\\ \\end{array}\\right.$$",
         XY},
        {"\\begin{cases} x^2+3y^2=7 & (1) \\\\ xy=2 \\quad(2.1) \\end{cases}", XY},
        {"{x}^{2}+3{y}^{2}=7, xy=2", XY},
        {"$x^2+3y^2=7$ and $xy=2$", XY},
        {"x^2+3y^2=7 \\quad\\text{and}\\quad xy=2", XY},
        {"\\begin{multline} x^2 \\\\ + 3y^2 = 7 \\\\ -2 = -xy \\end{multline}", XY},
        {"x^2+\\frac{6y^2}{2}-7\n\\left[x+1\\right]y-y-2", XY},
        {"x,y\n11\nx^2+3\\times y^2=7,\n{x}{y}=2", MOD11},
        {"\\alpha_{1}^2+3\\alpha_2^2=7\\\\\\alpha_1\\alpha_2=2", IN("α_1", "α_2")},
        {"\\{u^2+3v^2=7,\\ uv=2\\}", IN("u", "v")},
        {"\\frac{\\frac{x}{2}+1}{3}^2", "x: 1/36*x^2+1/9*x+1/9"},
        {"x=1\\\\\n \\frac{1}{y}=2", "f:2:10: division by a variable"},
        {"\\frac{x}{2}=\\sqrt{2}", "f:1:13: the command \\sqrt has no meaning"},
        {"x^2-1\\\\-y+1", "f:1:8: ambiguous"},
    };
    expect_all(examples, COUNT(examples));
}

static void derivatives(void **state)
{
    (void)state;
    static const example examples[] = {
        {"diff(x^3*y, x), 2diff(x^3*y, x, y)^2, diff(x^3, x, 2), diff(x^3, x$3)",
         "x,y: 3*x^2*y, 18*x^4, 6*x, 6"},
        {"f := x^2+y^3; [f, diff(f, x), diff(diff(f, y), y)]", "x,y: y^3+x^2, 2*x, 6*y"},
        {"x\n3\ndiff(x^3+x^2, x)", "x mod 3: 2*x"},
        {"diff,x\n0\ndiff(x+1)", "diff,x: diff*x+diff"},
        {"diff(x^2)", "f:1:9: expected a comma and the variable"},
        {"diff(x^2, x+1)", "f:1:12: expected an operator or a closing"},
        {"diff(x^2, x, 5000)", "f:1:14: the order of a derivative passes the limit"},
    };
    expect_all(examples, COUNT(examples));
}

static void options_in_place_of_a_header(void **state)
{
    (void)state;
    const tri_read_options options = {.variables = "y, x[1]", .characteristic = 7};
    assert_true(holds((example){"x[1]-8y", "y,x[1] mod 7: x[1]+6*y"}, options));
    assert_true(holds((example){"x", "--variables:1:3: the variable 'x' is listed twice"},
                      (tri_read_options){.variables = "x,x"}));
    assert_true(holds((example){"x", "f:1:1: the characteristic 9 is not prime"},
                      (tri_read_options){.characteristic = 9}));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(phcpack),          cmocka_unit_test(names),
        cmocka_unit_test(lists_and_labels), cmocka_unit_test(mathematica),
        cmocka_unit_test(maple_and_matlab), cmocka_unit_test(python_and_julia),
        cmocka_unit_test(rings_and_ideals), cmocka_unit_test(latex),
        cmocka_unit_test(derivatives),      cmocka_unit_test(options_in_place_of_a_header),
    };
    int failed = tri_ctx_new(&ctx, TRI_ISA_AUTO) || cmocka_run_group_tests(tests, NULL, NULL);
    tri_ctx_free(ctx);
    flint_cleanup();
    return failed;
}
