#include<iostream>
#include<fstream>
#include<string.h>
#include<stdio.h>
using namespace std;
class employee
{
	int id;
	char name[20];
	float salary;
	public:
	void getdata() { cin>>id>>name>>salary; }
	void putdata() { cout.width(4); cout<<id<<" "; cout.setf(ios::left,ios::adjustfield); cout.width(10); cout<<name; cout.unsetf(ios::left); cout.precision(6); cout<<salary<<"\n"; }
	int retid() { return id; }
	void raise(float p) { salary+=salary*p/100; }
}e;
int main()
{
	fstream f;
	int n;
	cin>>n;
	f.open("emp.dat",ios::out|ios::binary);
	for(int i=0;i<n;i++) { e.getdata(); f.write((char*)&e,sizeof(e)); }
	f.close();
	f.open("emp.dat",ios::in|ios::out|ios::binary);
	while(f.read((char*)&e,sizeof(e)))
		if(e.retid()==2)
		{
			e.raise(10);
			int pos=-1*static_cast<int>(sizeof(e));
			f.seekp(pos,ios::cur);
			f.write(reinterpret_cast<char*>(&e),sizeof(employee));
			break;
		}
	f.seekg(0,ios::end);
	cout<<"Records: "<<f.tellg()/sizeof(e)<<endl;
	f.seekg(0);
	f.read((char*)&e,sizeof(e));
	while(!f.eof()) { e.putdata(); f.read((char*)&e,sizeof(e)); }
	f.close();
	remove("emp.dat");
	return 0;
}
