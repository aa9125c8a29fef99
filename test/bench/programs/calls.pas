{ Recursive calls: Fibonacci, Takeuchi and Ackermann. The Pascal twin of calls.s. }
program Calls;
{$mode objfpc}

function Fib(n: Integer): Integer;
begin
  if n < 2 then Result := n else Result := Fib(n - 1) + Fib(n - 2)
end;

function Tak(x, y, z: Integer): Integer;
begin
  if y >= x then Result := z
  else Result := Tak(Tak(x - 1, y, z), Tak(y - 1, z, x), Tak(z - 1, x, y))
end;

function Ack(m, n: Integer): Integer;
begin
  if m = 0 then Result := n + 1
  else if n = 0 then Result := Ack(m - 1, 1)
  else Result := Ack(m - 1, Ack(m, n - 1))
end;

var
  f, t, rounds, i, total: Integer;
begin
  Read(f, t, rounds);
  WriteLn('fib ', Fib(f));
  WriteLn('tak ', Tak(3 * t, 2 * t, t));
  total := 0;
  for i := 1 to rounds do total := total + Ack(3, 2 + i mod 4);
  WriteLn('ack ', total)
end.
