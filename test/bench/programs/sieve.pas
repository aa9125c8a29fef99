{ The sieve of Eratosthenes on an array of booleans. The Pascal twin of sieve.s. }
program Sieve;
{$mode objfpc}

var
  prime: array[2..1000000] of Boolean;

function CountPrimes(top: Integer): Integer;
var
  i, p, multiple: Integer;
begin
  for i := 2 to top do prime[i] := True;
  p := 2;
  while p * p <= top do
  begin
    if prime[p] then
    begin
      multiple := p * p;
      while multiple <= top do
      begin
        prime[multiple] := False;
        multiple := multiple + p
      end
    end;
    p := p + 1
  end;
  Result := 0;
  for i := 2 to top do
    if prime[i] then Result := Result + 1
end;

var
  n, rounds, round, last, total: Integer;
begin
  Read(n, rounds);
  total := 0;
  last := 0;
  for round := 1 to rounds do
  begin
    last := CountPrimes(n + 100 * round);
    total := total + last
  end;
  WriteLn('last ', last);
  WriteLn('total ', total)
end.
