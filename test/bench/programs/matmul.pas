{ Matrix multiplication, row by row, on arrays of arrays. The Pascal twin of matmul.s. }
program Matmul;
{$mode objfpc}

type
  Matrix = array of array of Double;

function Multiply(const a, b: Matrix): Matrix;
var
  i, j, k: Integer;
  factor: Double;
begin
  Result := nil;
  SetLength(Result, Length(a), Length(b[0]));
  for i := 0 to High(a) do
    for k := 0 to High(b) do
    begin
      factor := a[i, k];
      for j := 0 to High(b[0]) do Result[i, j] := Result[i, j] + factor * b[k, j]
    end
end;

{ A matrix whose rows each add up to 1, so that its powers stay in range. }
function Stochastic(n: Integer): Matrix;
var
  i, j: Integer;
  sum: Double;
begin
  Result := nil;
  SetLength(Result, n, n);
  for i := 1 to n do
  begin
    sum := 0;
    for j := 1 to n do
    begin
      Result[i - 1, j - 1] := 1 + (i * j + 3 * j) mod 17;
      if j = i mod n + 1 then Result[i - 1, j - 1] := 100 * n;
      sum := sum + Result[i - 1, j - 1]
    end;
    for j := 0 to n - 1 do Result[i - 1, j] := Result[i - 1, j] / sum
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
  for i := 1 to rounds do power := Multiply(power, step);
  diagonal := 0;
  weighted := 0;
  for i := 1 to n do
  begin
    diagonal := diagonal + power[i - 1, i - 1];
    for j := 1 to n do weighted := weighted + power[i - 1, j - 1] * ((i + 2 * j) mod 7)
  end;
  WriteLn('diagonal', diagonal:14:6);
  WriteLn('weighted', weighted:14:6)
end.
