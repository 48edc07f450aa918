package names

import "testing"

func TestNth(t *testing.T) {
	for _, c := range []struct {
		scheme Scheme
		i      int
		want   string
	}{
		{Roman, 0, "I"}, {Roman, 8, "IX"}, {Roman, 1993, "MCMXCIV"}, {Roman, 3998, "MMMCMXCIX"}, {Roman, 3999, "4000"},
		{Letters, 25, "Z"}, {Letters, 26, "AA"}, {Letters, 701, "ZZ"}, {Letters, 702, "AAA"},
		{Z, 0, "z1"}, {Numbers, 0, "0"}, {Q, 0, "q0"},
	} {
		if got := c.scheme.Nth(c.i); got != c.want {
			t.Errorf("scheme %d names state %d %s, want %s", c.scheme, c.i, got, c.want)
		}
	}
}

func TestMember(t *testing.T) {
	for name, want := range map[string]string{"p": "p", "p,q": `"p,q"`, "(p,q)": "(p,q)", "(p": `"(p"`, "q)": `"q)"`} {
		if got := Member(name); got != want {
			t.Errorf("Member(%s) = %s, want %s", name, got, want)
		}
	}
}
