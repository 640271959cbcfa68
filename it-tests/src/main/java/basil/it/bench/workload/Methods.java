package basil.it.bench.workload;

public final class Methods {
    private static final class Account {
        double balance;
        int refusals;

        void deposit(double amount) {
            balance += amount;
        }

        boolean withdraw(double amount) {
            if (amount > balance) {
                refusals++;
                return false;
            }
            balance -= amount;
            return true;
        }

        double interest(double rate) {
            return balance * rate;
        }
    }

    private Methods() {}

    public static void main(String[] args) {
        Account current = new Account();
        Account savings = new Account();
        double earned = 0;
        for (int day = 1; day <= 100_000_000; day++) {
            current.deposit(day % 7 + 0.5);
            if (current.withdraw(20)) {
                savings.deposit(20);
            }
            if (day % 30 == 0) {
                earned += savings.interest(0.000001);
            }
        }
        System.out.println(current.refusals);
        System.out.println((long) Math.floor(savings.balance));
        System.out.println((long) Math.floor(earned));
    }
}
