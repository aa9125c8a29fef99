{ Matrix multiplication, row by row, on two-dimensional arrays. The Pascal twin of matmul.s. }
program Matmul;
{$mode objfpc}

type
  Matrix = array[1..300, 1..300] of Double;

function Multiply(const a, b: Matrix; n: Integer): Matrix;
var
  i, j, k: Integer;
  factor: Double;
begin
  Result := Default(Matrix);
  for i := 1 to n do
    for k := 1 to n do
    begin
      factor := a[i, k];
      for j := 1 to n do Result[i, j] := Result[i, j] + factor * b[k, j]
    end
end;

{ A matrix whose rows each add up to 1, so that its powers stay in range. }
function Stochastic(n: Integer): Matrix;
var
  i, j: Integer;
  sum: Double;
begin
  for i := 1 to n do
  begin
    sum := 0;
    for j := 1 to n do
    begin
      Result[i, j] := 1 + (i * j + 3 * j) mod 17;
      if j = i mod n + 1 then Result[i, j] := 100 * n;
      sum := sum + Result[i, j]
    end;
    for j := 1 to n do Result[i, j] := Result[i, j] / sum
  end
end;

var
  n, rounds, i, j: Integer;
  step, power: Matrix;
  diagonal, weighted: Double;
begin
  Read(n, rounds);
  step := Stochastic(n);
  power := step;
  for i := 1 to rounds do power := Multiply(power, step, n);
  diagonal := 0;
  weighted := 0;
  for i := 1 to n do
  begin
    diagonal := diagonal + power[i, i];
    for j := 1 to n do weighted := weighted + power[i, j] * ((i + 2 * j) mod 7)
  end;
  WriteLn('diagonal', diagonal:14:6);
  WriteLn('weighted', weighted:14:6)
end.
